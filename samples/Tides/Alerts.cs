using System.Collections.Concurrent;

namespace Tides;

public record Alert(string Port, string Email);

public class Alerts
{
    private readonly ConcurrentDictionary<Alert, bool> wanted = new();

    /// <summary>False if that alert is set already.</summary>
    [Overridable]
    public bool Add(Alert alert) => wanted.TryAdd(alert, true);
}
