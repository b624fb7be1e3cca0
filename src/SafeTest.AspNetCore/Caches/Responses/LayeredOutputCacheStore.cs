using System.Collections.Concurrent;
using Microsoft.AspNetCore.OutputCaching;
using SafeTest.AspNetCore.Caches.Layers;

namespace SafeTest.AspNetCore.Caches.Responses;

/// <summary>An <see cref="IOutputCacheStore"/> in which each test has its own entries. They stay in this process.</summary>
internal sealed class LayeredOutputCacheStore(IOutputCacheStore shared) : IOutputCacheStore, IDisposable
{
    private readonly CacheLayers<IOutputCacheStore> layers = new(shared, _ => new OwnStore(), readsUnseenEntries: false);

    public static IOutputCacheStore Wrap(IOutputCacheStore store) => store as LayeredOutputCacheStore ?? new LayeredOutputCacheStore(store);

    public ValueTask<byte[]?> GetAsync(string key, CancellationToken cancellationToken) =>
        layers.ForReading(key).GetAsync(key, cancellationToken);

    public ValueTask SetAsync(string key, byte[] value, string[]? tags, TimeSpan validFor, CancellationToken cancellationToken) =>
        layers.ForWriting(key, tags ?? []).SetAsync(key, value, tags, validFor, cancellationToken);

    public async ValueTask EvictByTagAsync(string tag, CancellationToken cancellationToken)
    {
        foreach (var store in layers.ForRemovingTags([tag]))
        {
            await store.EvictByTagAsync(tag, cancellationToken).ConfigureAwait(false);
        }
    }

    public void Dispose() => (shared as IDisposable)?.Dispose();

    private sealed class OwnStore : IOutputCacheStore
    {
        private readonly ConcurrentDictionary<string, Entry> entries = new();

        public ValueTask<byte[]?> GetAsync(string key, CancellationToken cancellationToken) =>
            new(entries.TryGetValue(key, out var entry) && entry.IsFresh ? entry.Value : null);

        public ValueTask SetAsync(string key, byte[] value, string[]? tags, TimeSpan validFor, CancellationToken cancellationToken)
        {
            entries[key] = new Entry(value, tags ?? [], DateTime.UtcNow, validFor);
            return ValueTask.CompletedTask;
        }

        public ValueTask EvictByTagAsync(string tag, CancellationToken cancellationToken)
        {
            foreach (var tagged in entries.Where(entry => entry.Value.Tags.Contains(tag)))
            {
                entries.TryRemove(tagged);
            }

            return ValueTask.CompletedTask;
        }

        private sealed record Entry(byte[] Value, string[] Tags, DateTime Written, TimeSpan ValidFor)
        {
            public bool IsFresh => DateTime.UtcNow - Written < ValidFor;
        }
    }
}
