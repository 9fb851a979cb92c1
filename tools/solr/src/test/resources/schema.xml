<schema name="test" version="1.6">
  <fieldType name="string" class="solr.StrField"/>
  <field name="id" type="string"/>
  <field name="language" type="string"/>
  <field name="usual" type="string"/>
  <field name="languages" type="string" multiValued="true"/>
  <field name="title" type="string"/>
  <field name="body" type="string"/>
  <dynamicField name="*_de" type="string"/>
  <dynamicField name="*_fr" type="string"/>
  <dynamicField name="*_cjk" type="string"/>
  <dynamicField name="*_zh-tw" type="string"/>
  <field name="usual_no" type="string"/>
  <uniqueKey>id</uniqueKey>
</schema>
