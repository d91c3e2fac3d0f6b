/**
 * Saves, compares and restores what a model keeps in its parameters and fields. All of the module's reflection is
 * here, behind {@link org.zerocross.sensitivity.memory.Memory}.
 */
package org.zerocross.sensitivity.memory;
