<config>
  <luceneMatchVersion>9.12</luceneMatchVersion>
  <schemaFactory class="ClassicIndexSchemaFactory"/>
  <requestHandler name="/select" class="solr.SearchHandler"/>
  <updateRequestProcessorChain name="langid" default="true">
    <processor class="io.wildling.solr.WildlingUpdateProcessorFactory">
      <lst name="defaults">
        <str name="langid.fl">title,body</str>
        <str name="langid.langField">language</str>
      </lst>
    </processor>
    <processor class="solr.RunUpdateProcessorFactory"/>
  </updateRequestProcessorChain>
  <updateRequestProcessorChain name="solr">
    <processor class="org.apache.solr.update.processor.LangDetectLanguageIdentifierUpdateProcessorFactory">
      <lst name="defaults">
        <str name="langid.fl">title,body</str>
        <str name="langid.langField">language</str>
      </lst>
    </processor>
    <processor class="solr.RunUpdateProcessorFactory"/>
  </updateRequestProcessorChain>
</config>
