namespace Tides;

public record Tide(TimeOnly Time, bool IsHigh, decimal Metres);

public class TideTable
{
    private static readonly Dictionary<string, Tide[]> Ports = new()
    {
        ["Dover"] = [new(new(4, 12), true, 6.4m), new(new(10, 55), false, 1.1m), new(new(16, 40), true, 6.6m), new(new(23, 18), false, 0.9m)],
        ["Leith"] = [new(new(1, 30), false, 1.0m), new(new(7, 48), true, 5.2m), new(new(13, 57), false, 1.2m), new(new(20, 9), true, 5.4m)],
        ["Whitby"] = [new(new(3, 5), false, 1.3m), new(new(9, 21), true, 5.0m), new(new(15, 33), false, 1.4m), new(new(21, 44), true, 5.1m)],
    };

    /// <summary>Null for a port that has no table.</summary>
    [Overridable]
    public Task<Tide[]?> TodayAsync(string port) => Task.FromResult(Ports.GetValueOrDefault(port));
}
