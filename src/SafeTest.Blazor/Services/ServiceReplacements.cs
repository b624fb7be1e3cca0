using System.Collections.Concurrent;

namespace SafeTest.Blazor.Services;

/// <summary>The services that one test has replaced.</summary>
internal sealed class ServiceReplacements
{
    private readonly ConcurrentDictionary<ServiceId, Replacement> all = new();

    /// <summary>What the test's output should say of the replacements that nothing asked for.</summary>
    public IEnumerable<string> UnusedNotes => all.Values.Select(replacement => replacement.UnusedNote).OfType<string>();

    public IEnumerable<ServiceId> Services => all.Keys;

    public bool Any => !all.IsEmpty;

    public void Set(ServiceId service, Func<IServiceProvider, object> factory) => all[service] = new Replacement(service, factory);

    public Replacement? Find(ServiceId service) => all.GetValueOrDefault(service);

    public IEnumerable<Replacement> Of(Type type) => all.Where(each => each.Key.Type == type).Select(each => each.Value);
}
