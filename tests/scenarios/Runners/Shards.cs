namespace Runners.Sharding;

[Suite]
public class Spread : Scenario
{
    private List<string> ran;

    public static IEnumerable<object[]> Made => Enumerable.Range(1, 4).Select(index => new object[] { $"{index} in shard {Environment.GetEnvironmentVariable("SAFETEST_SHARD")}" });

    [Case]
    public void Apple() => ran.Add("Apple");

    [Case]
    public void Pear() => ran.Add("Pear");

    [Case]
    public void Plum() => ran.Add("Plum");

    [Rows]
    [Row(1, "a")]
    [Row(2, "")]
    [Row(3, "c")]
    [Row(4, "d")]
    [Row(5, "e")]
    public void Written(long number, string letter) => ran.Add($"Written{number}{letter}");

#pragma warning disable xUnit1042 // The other frameworks take untyped rows.
    [Rows]
    [RowsFrom(nameof(Made))]
    public void Computed(string text) => ran.Add($"Computed{text[0]}");
#pragma warning restore xUnit1042

    protected override Task SetUpAsync() => Task.FromResult(ran = []);

    // Like many a clean-up, it would use the app and throw where the set-up has not run.
    protected override Task CleanUpAsync() => Task.Run(() => Journal.Write(ran is null ? throw new InvalidOperationException($"Nothing ran at {AppUrl}.") : $"ran {ran.Single()}"));
}

[Suite]
public class Plain
{
    [Case]
    public void Needs_no_page() => Journal.Write("plain");
}
