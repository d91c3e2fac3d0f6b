package org.zerocross.plot;

/** Makes users' text fit for a picture. */
final class Labels {
    private static final int LONGEST = 70;

    private Labels() {}

    /** Returns one short line that is not empty and has only characters that XML allows. */
    static String printable(String text) {
        String line = text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ").strip();
        if (line.codePointCount(0, line.length()) > LONGEST) {
            return line.substring(0, line.offsetByCodePoints(0, LONGEST - 3)) + "...";
        }
        return line.isEmpty() ? "?" : line;
    }
}
