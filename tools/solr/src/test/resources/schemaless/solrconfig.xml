<!-- The default chain of Solr's _default configset, joined as docs/solr.md says. -->
<config>
  <luceneMatchVersion>9.12</luceneMatchVersion>
  <requestHandler name="/select" class="solr.SearchHandler"/>

  <updateProcessor name="uuid" class="solr.UUIDUpdateProcessorFactory"/>
  <updateProcessor name="remove-blank" class="solr.RemoveBlankFieldUpdateProcessorFactory"/>
  <updateProcessor name="field-name-mutating" class="solr.FieldNameMutatingUpdateProcessorFactory">
    <str name="pattern">[^\w.-]</str>
    <str name="replacement">_</str>
  </updateProcessor>
  <updateProcessor name="max-fields" class="solr.NumFieldLimitingUpdateRequestProcessorFactory">
    <int name="maxFields">100</int>
  </updateProcessor>
  <updateProcessor name="parse-boolean" class="solr.ParseBooleanFieldUpdateProcessorFactory"/>
  <updateProcessor name="parse-long" class="solr.ParseLongFieldUpdateProcessorFactory"/>
  <updateProcessor name="parse-double" class="solr.ParseDoubleFieldUpdateProcessorFactory"/>
  <updateProcessor name="parse-date" class="solr.ParseDateFieldUpdateProcessorFactory">
    <str name="format">yyyy-MM-dd</str>
  </updateProcessor>
  <updateProcessor name="add-schema-fields" class="solr.AddSchemaFieldsUpdateProcessorFactory">
    <str name="defaultFieldType">string</str>
    <lst name="typeMapping">
      <str name="valueClass">java.lang.Long</str>
      <str name="fieldType">plong</str>
    </lst>
  </updateProcessor>

  <updateProcessor name="langid" class="io.wildling.solr.WildlingUpdateProcessorFactory">
    <str name="langid.fl">title,body</str>
    <str name="langid.langField">language_s</str>
  </updateProcessor>

  <updateRequestProcessorChain name="add-unknown-fields-to-the-schema" default="${update.autoCreateFields:true}"
      processor="uuid,remove-blank,field-name-mutating,langid,max-fields,parse-boolean,parse-long,parse-double,parse-date,add-schema-fields">
    <processor class="solr.LogUpdateProcessorFactory"/>
    <processor class="solr.DistributedUpdateProcessorFactory"/>
    <processor class="solr.RunUpdateProcessorFactory"/>
  </updateRequestProcessorChain>
</config>
