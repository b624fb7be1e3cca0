using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.TagHelpers.Cache;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.Caching.Distributed;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.AspNetCore.Caches.Layers;

namespace SafeTest.AspNetCore.Caches.Responses;

/// <summary>
/// Gives each test its own service behind <c>&lt;distributed-cache&gt;</c>.
/// A shared service would give the same content to every caller who asks while it is rendering.
/// </summary>
internal sealed class PerTestTagHelperService(IDistributedCacheTagHelperService shared, IServiceProvider services)
    : IDistributedCacheTagHelperService
{
    private readonly CacheLayers<IDistributedCacheTagHelperService> layers = new(
        shared,
        _ => (IDistributedCacheTagHelperService)ActivatorUtilities.CreateInstance(services, shared.GetType()),
        readsUnseenEntries: false);

    public Task<IHtmlContent> ProcessContentAsync(TagHelperOutput output, CacheTagKey key, DistributedCacheEntryOptions options) =>
        (layers.Own ?? shared).ProcessContentAsync(output, key, options);
}
