/**
 * Internal: the steps Move and Blend.
 *
 * <p>A {@code Crossing} takes linked parts across their gap. Their {@code Motion} as a whole follows a {@code
 * MotionPath}. Within it each {@code Layer} is blended elastically, as a {@code RingPath}, or by depth maps, as a
 * {@code DepthPath}. A part without a partner is a {@code Taper}.
 */
package org.meancontour.engine.blend;
