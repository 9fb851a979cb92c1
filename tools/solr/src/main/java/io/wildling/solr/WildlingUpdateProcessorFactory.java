package io.wildling.solr;

import java.util.List;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;

/** Sets documents' languages. It takes the {@code langid.*} parameters of Solr's own module. */
public final class WildlingUpdateProcessorFactory extends UpdateRequestProcessorFactory {
  private SolrParams defaults = new ModifiableSolrParams();
  private SolrParams appends = new ModifiableSolrParams();
  private SolrParams invariants = new ModifiableSolrParams();

  /** For Solr, which makes it from its name in {@code solrconfig.xml}. */
  public WildlingUpdateProcessorFactory() {}

  @Override
  public void init(NamedList<?> args) {
    defaults =
        args.get("defaults") instanceof NamedList<?> list
            ? list.toSolrParams()
            : args.toSolrParams();
    appends = args.get("appends") instanceof NamedList<?> list ? list.toSolrParams() : appends;
    invariants =
        args.get("invariants") instanceof NamedList<?> list ? list.toSolrParams() : invariants;
    List.of(defaults, appends, invariants).forEach(Settings::refuseUnsupported);
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    Settings.refuseUnsupported(request.getParams());
    SolrParams params =
        SolrParams.wrapDefaults(
            invariants,
            SolrParams.wrapAppended(
                SolrParams.wrapDefaults(request.getParams(), defaults), appends));
    return params.getBool("langid", true)
        ? new LanguageProcessor(new Settings(params), request.getSchema(), next)
        : next;
  }
}
