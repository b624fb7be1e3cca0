namespace SafeTest.Analyzers.Tests;

[TestClass]
public sealed class StaticWriteTests
{
    [TestMethod]
    [DataRow("[|count|] = 1;", "'ShopTests.count'")]
    [DataRow("[|count|]++;", "count")]
    [DataRow("[|Flags.Visits|] += 1;", "Flags.Visits")]
    [DataRow("[|Last|] ??= \"a\";", "Last")]
    [DataRow("([|count|], local) = (1, 2);", "count")]
    [DataRow("Interlocked.Increment(ref [|count|]);", "count")]
    [DataRow("int.TryParse(\"1\", out [|count|]);", "count")]
    [DataRow("[|seen|].Add(1);", "seen")]
    [DataRow("[|seen|]?.Clear();", "seen")]
    [DataRow("[|seen|][0] = 1;", "seen")]
    [DataRow("[|slots|][0]++;", "slots")]
    [DataRow("[|Done|] += () => { };", "Done")]
    [DataRow("Overrides.Flags.IsOpen.With(inner => [|count|]++ > 0);", "count")]
    public Task A_change_to_static_state_is_reported(string statement, string name) =>
        Lambda(statement).ReportsAsync("SAFE104", name);

    [TestMethod]
    [DataRow("local++; own = count + seen.Count + slots[0] + Volatile.Read(ref count);")]
    [DataRow("new List<int>().Add(count); seen.Contains(1); (new int[2])[count] = 1;")]
    [DataRow("flowing.Value = 1; System.Globalization.CultureInfo.CurrentCulture = new(\"fr\");")]
    [DataRow("_ = frozen.Add(1); _ = start.Add(TimeSpan.Zero);")]
    public Task Reads_and_state_of_one_test_are_not_reported(string statement) =>
        Lambda(statement).IsCleanAsync();

    [TestMethod]
    public Task A_write_outside_an_override_is_not_reported() =>
        Code.TestClass("static int count; void With(Action run) => With(() => count++); void M() => Overrides.Flags.Load.Returns(count++);").IsCleanAsync();

    private static Code Lambda(string statement) => Code.TestClass($$"""
        static int count;
        static string Last { get; set; }
        static readonly List<int> seen = [];
        static readonly int[] slots = [0];
        static readonly AsyncLocal<int> flowing = new();
        static readonly System.Collections.Immutable.ImmutableList<int> frozen = [];
        static readonly DateTime start = default;
        static event Action Done;
        int own;
        void M(int local) => Overrides.Flags.Load.With(original => { {{statement}} return original(); });
        """);
}
