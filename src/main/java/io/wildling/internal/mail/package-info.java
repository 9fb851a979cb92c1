/**
 * Finds the new message in a mail or a forum post.
 *
 * <p>{@code MailLines} cuts plain text, HTML or BBCode into the lines that a reader would see, and
 * flags those that a {@code >} or one of the {@code QuotingElements} marks as quoted. {@link
 * io.wildling.internal.mail.NewMessage} looks a few lines ahead, to ask {@code MailHeader} whether
 * an older message starts there, and turns all that is not new into white space. The result is as
 * long as the mail, and goes to the tokenizer like any other text.
 */
@NullMarked
package io.wildling.internal.mail;

import org.jspecify.annotations.NullMarked;
