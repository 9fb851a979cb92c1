package io.wildling.internal.mail;

import static org.assertj.core.api.Assertions.assertThat;

import io.wildling.internal.text.Tokenizer;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In each mail, "new" is the new message and "old" is not. */
class NewMessageTest {
  private static List<String> wordsLeft(String mail) {
    return new Tokenizer().split(NewMessage.of(mail));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "> old\n>> old\n",
        "Ann wrote:\r\n\r\n  > old\r\n",
        "On Mon, 9 Mar 2026 at 10:14, Ann <\nann@example.org> wrote:\n\n> old\n",
        "<br>&gt; old<br>",
        "<blockquote>old</blockquote>",
        "<p>Ann a écrit&nbsp;:</p><BLOCKQUOTE\ntype=\"cite\">old<blockquote>old</blockquote>old"
            + "</BLOCKQUOTE>",
        "<div class=\"gmail_quote gmail_quote_container\"><div>old</div>\n<div>old</div>old</div>",
        "<div id=yahoo_quoted_123>old</div>",
        "<div class='moz-cite-prefix'>old</div>",
        "<aside class=\"quote no-group\">old</aside>",
        "[quote]old[/quote]",
        "[QUOTE=\"Ann, post: 12\"]old\n[quote author=Bo]old[/quote]old[/QUOTE]",
        "{quote}old{quote}"
      })
  void aMarkedQuotationIsHiddenAndTheMessageGoesOn(String quotation) {
    assertThat(wordsLeft("new\n" + quotation + "new")).containsExactly("new", "new");
    assertThat(wordsLeft(quotation + "new")).containsExactly("new");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-- \n",
        "-----Original Message-----\n",
        "From: Ann Lee\nSent: Monday, March 9, 2026 10:14 AM\nTo: Bo\nSubject: old\n\n",
        "De : Service client\nEnvoyé : lundi\nÀ : Bo\n",
        "*Von:* Ann <ann@example.org>\n*Betreff:* old\n",
        "-----原始邮件-----\n发件人：王明\n发送时间：2026年3月9日 10:14\n收件人：李华\n",
        "<hr><div><b>From:</b> Ann\nLee<br><b>Sent:</b> 9 March<br><b>To:</b> Bo</div>",
        "Begin forwarded message:\n\nFrom: Ann\nSubject: old\nDate: 9 March\n",
        "On 9 Mar 2026, at 10:14, Ann <ann@example.org> wrote:\n",
        // Welsh and Swahili are not among the sender labels.
        "Oddi wrth: Ann Lee\nAnfonwyd: 9 Mawrth 2026 10:14\nAt: Bo\n",
        "Kutoka: ann@example.org\nKwa: Bo\nTarehe: 9.3.2026 10.14\n"
      })
  void aSignatureOrAnOlderHeaderHidesTheRest(String start) {
    assertThat(wordsLeft("new\n\n" + start + "old\n\nold")).containsExactly("new");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Received: by example\nFrom: Ann <ann@example.org>\nDate: 9 Mar 2026 10:14\nTo: Bo\n\nnew",
        "Form\nName: Ann Lee\nMail: ann@example.org\nDate: 2026-03-09 10:14\nMessage: new",
        "new\nOrder: 4471\nDate: 9.3.2026 10:14\nTotal: 12.50\nnew",
        "new\nGuest: Ann Lee\nArrival: 09.03.2026\nNights: 2\nnew",
        "new if a <b and c > d\n<div class=\"quotes-page excited\">new</div>",
        "new</blockquote>new[/quote]new"
      })
  void formsAndTheMailsOwnHeaderStay(String mail) {
    assertThat(NewMessage.of(mail)).isEqualTo(mail);
  }

  @ParameterizedTest
  @ValueSource(strings = {"I keep getting this answer:", "Şöyle bir hata alıyorum:", "他们是这样回复的："})
  void aSentenceBeforeAQuotationIsTheWritersOwn(String line) {
    for (String rest : List.of("\n> old", "\nFrom: Ann\nSent: Monday\nTo: Bo\nold")) {
      assertThat(wordsLeft(line + rest)).isEqualTo(new Tokenizer().split(line));
    }
  }

  @Test
  void aQuotationMayBeLongerThanWhatIsHeldInMemory() {
    String old = "old ".repeat(20_000);
    assertThat(wordsLeft("> " + old + "\nnew<blockquote>" + old + "</blockquote>new"))
        .containsExactly("new", "new");
  }

  @Property(seed = "28", tries = 200)
  void offsetsStayAndAStreamReadsTheSame(@ForAll("mails") String mail) throws IOException {
    String message = NewMessage.of(mail);
    assertThat(message).hasSameSizeAs(mail);
    for (int i = 0; i < mail.length(); i++) {
      if (message.charAt(i) > ' ') {
        assertThat(message.charAt(i)).isEqualTo(mail.charAt(i));
      }
    }
    StringWriter streamed = new StringWriter();
    new NewMessage(
            new StringReader(mail) {
              @Override
              public int read(char[] target, int from, int length) throws IOException {
                return super.read(target, from, Math.min(length, 7));
              }
            })
        .transferTo(streamed);
    assertThat(streamed.toString()).isEqualTo(message);
  }

  @Provide
  Arbitrary<String> mails() {
    return Arbitraries.of(
            "\n",
            "\r\n",
            "> ",
            "<",
            "<b>",
            "<br>",
            "<blockquote>",
            "</blockquote>",
            "[quote]",
            "[/quote]",
            "From: Ann\n",
            "wrote:",
            "word ".repeat(300))
        .list()
        .ofMaxSize(80)
        .map(parts -> String.join("", parts));
  }
}
