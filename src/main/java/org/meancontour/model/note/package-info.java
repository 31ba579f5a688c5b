/**
 * Internal: what the user should know about a run. A {@code Note} is a kind with a subject. The kinds are listed in
 * {@code Doubt}, {@code Skipped}, {@code Guess} and {@code Fact}, and {@code Sentences} words them where they are shown.
 */
package org.meancontour.model.note;
