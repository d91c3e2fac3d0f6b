package org.zerocross;

/** Something that a problem declares, and callers look up by name. */
interface Named {
    String name();
}
