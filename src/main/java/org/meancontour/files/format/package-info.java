/**
 * Internal: what a file format can be. Each family of formats has a package of its own, and {@code
 * format.catalog} lists them all.
 */
package org.meancontour.files.format;
