/**
 * Internal: the elastic mean of Molnar, Barbier, De Vos and Horvath, and its robust variant.
 *
 * <p>An outline r(t) is represented as q = r sqrt|r'|, the Rescaled Position by Square Velocity.
 * Outlines are registered, their q averaged, and the mean turned back into an outline.
 */
package org.meancontour.engine.rpsv;
