using System.Collections.Concurrent;

namespace SafeTest.Blazor.Services;

/// <summary>The services that one test has replaced.</summary>
internal sealed class ServiceReplacements
{
    private readonly ConcurrentDictionary<Type, Func<IServiceProvider, object>> factories = new();
    private readonly ConcurrentDictionary<Type, bool> used = new();

    /// <summary>What the test's output should say of the replacements that nothing asked for.</summary>
    public IEnumerable<string> UnusedNotes => factories.Keys.Where(type => !used.ContainsKey(type)).Select(type =>
        $"ReplaceService<{TypeNames.Short(type)}> was set and never used. The app may register it by another type, or may have got its instance before.");

    public IEnumerable<Type> Types => factories.Keys;

    public bool Any => !factories.IsEmpty;

    public void Set(Type type, Func<IServiceProvider, object> factory) => factories[type] = factory;

    public bool Has(Type type) => factories.ContainsKey(type);

    public object? Create(Type type, IServiceProvider provider)
    {
        if (!factories.TryGetValue(type, out var factory))
        {
            return null;
        }

        used[type] = true;
        return factory(provider);
    }
}
