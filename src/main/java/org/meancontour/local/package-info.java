/**
 * Internal: keeps what outlines share, where one match round the whole outline does not.
 *
 * <p>A {@code Breach} is what a result loses of the area that all its inputs have, and what it adds
 * that none has. It is no fault if the shapes have moved as wholes ({@code Alignment}), or along
 * stretches that credibly {@code Travel}. Elsewhere the elastic result gives way: to a {@code
 * LocalMedian} in a consensus ({@code HeldMean}), and to {@code Growth} in a fill ({@code
 * HeldPath}).
 */
package org.meancontour.local;
