package io.wildling.internal.corpus;

import io.wildling.internal.io.LineReader;
import io.wildling.internal.io.TextFiles;
import io.wildling.internal.support.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Wikipedia's abstract dumps: the text of each {@code <abstract>}. A DOCTYPE is refused. */
final class AbstractsFormat implements CorpusFile.TextFormat {
  @Override
  public boolean isLabelled() {
    return false;
  }

  @Override
  public void read(BufferedReader in, RowSink rows) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Without a DTD only &amp; and its like exist, and a large dump has more than the JDK allows.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    refuseDoctype(in, rows);
    try {
      if (readAbstracts(factory.createXMLStreamReader(in), rows) == 0) {
        throw rows.error(1, "no <abstract> element; is this a Wikipedia abstract dump?");
      }
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof BadInputException cause) {
        throw cause;
      }
      String message = String.valueOf(e.getMessage());
      throw rows.error(
          e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
          "bad XML: " + message.substring(message.lastIndexOf('\n') + 1).replace("Message: ", ""));
    }
  }

  /** Before the parser sees it: the JDK's prints to standard error on a broken one. */
  private static void refuseDoctype(BufferedReader in, RowSink rows) throws IOException {
    List<String> lines = TextFiles.peek(in);
    for (int i = 0; i < lines.size() && !lines.get(i).stripLeading().startsWith("<feed"); i++) {
      if (lines.get(i).contains("<!DOCTYPE")) {
        throw rows.error(i + 1L, "a DOCTYPE is not allowed: external entities are never read");
      }
    }
  }

  private static long readAbstracts(XMLStreamReader xml, RowSink rows)
      throws XMLStreamException, IOException {
    long found = 0;
    StringBuilder text = null;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("abstract")) {
        text = new StringBuilder();
      } else if (text != null && xml.isCharacters()) {
        text.append(xml.getText());
        if (text.length() > LineReader.MAX_LENGTH) {
          throw rows.error(xml.getLocation().getLineNumber(), "the abstract is too long");
        }
      } else if (text != null && xml.isEndElement() && xml.getLocalName().equals("abstract")) {
        rows.text(xml.getLocation().getLineNumber(), null, text.toString());
        text = null;
        found++;
      }
    }
    return found;
  }
}
