/** The stiff solvers as plugins: their names, options and statistics, and which parts each is built from. */
package org.zerocross.solvers.stiff;
