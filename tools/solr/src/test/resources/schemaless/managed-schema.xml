<schema name="schemaless" version="1.6">
  <fieldType name="string" class="solr.StrField"/>
  <fieldType name="plong" class="solr.LongPointField" docValues="true"/>
  <field name="id" type="string"/>
  <field name="_version_" type="plong"/>
  <dynamicField name="*_s" type="string"/>
  <uniqueKey>id</uniqueKey>
</schema>
