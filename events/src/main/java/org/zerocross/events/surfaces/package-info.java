/**
 * Solid surfaces, sliding modes and bounds. The model is in a {@code Mode}, which fixes a smooth {@code
 * ConstrainedFlow}. The mode holds while all its {@code Guards} are positive, and the ordinary locator watches those.
 * Where one is not, or after a handler, {@code ModeChooser} finds the next mode and {@code Contacts} the impacts.
 */
package org.zerocross.events.surfaces;
