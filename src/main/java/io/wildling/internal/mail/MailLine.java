package io.wildling.internal.mail;

/**
 * A line of a mail, as its reader sees it.
 *
 * @param source the line as it is written, with its tags and its line break
 * @param text what is displayed, without the white space around it
 * @param isQuoted whether a {@code >} or an element marks it as somebody else's
 */
record MailLine(String source, String text, boolean isQuoted) {}
