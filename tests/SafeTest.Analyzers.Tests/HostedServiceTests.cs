namespace SafeTest.Analyzers.Tests;

[TestClass]
public sealed class HostedServiceTests
{
    [TestMethod]
    [DataRow("await [|Flags.SeedAsync()|];", "")]
    [DataRow("await Task.Run(() => [|Flags.Load()|]);", "")]
    [DataRow("Step(); void Step() => [|Flags.Load()|];", "")]
    [DataRow("First();", "void First() => Second(1); int Second(int n) => n > 0 ? Second(n - 1) : [|Flags.Load()|];")]
    [DataRow("using var timer = new Timer(Tick);", "void Tick(object state) => [|Flags.Load()|];")]
    [DataRow("_ = Limit;", "int Limit => [|Flags.Limit|];")]
    [DataRow("", "int limit = [|Flags.Load()|];")]
    [DataRow("", "public Worker() => [|Flags.Load()|];")]
    [DataRow("", "public override Task StopAsync(CancellationToken stop) => [|Flags.SeedAsync()|];")]
    public Task A_use_that_only_the_host_runs_is_reported(string body, string members) =>
        Worker(body, members).ReportsAsync("SAFE102", "hosted service 'Worker'");

    [TestMethod]
    [DataRow("Refresh();", "public int Refresh() => Flags.Load();")]
    [DataRow("Step();", "public void Now() => Step(); void Step() => Flags.Load();")]
    [DataRow("new Prices().Changed += () => Flags.Load();", "")]
    [DataRow("new Prices().Changed += Step;", "void Step() => Flags.Load();")]
    [DataRow("", "public bool IsOpen => Flags.IsOpen; void Unused() => Flags.Load(); class Nested { public Nested() => Flags.Load(); }")]
    [DataRow("Console.WriteLine(Flags.Load()); Flags.Plain();", "")]
    public Task A_use_that_a_test_can_reach_is_not_reported(string body, string members) =>
        Worker(body, members).IsCleanAsync();

    [TestMethod]
    public Task Both_kinds_of_interface_implementation_are_reported() =>
        Code.Library("class W : IHostedService { public Task StartAsync(CancellationToken c) => [|Flags.SeedAsync()|]; Task IHostedService.StopAsync(CancellationToken c) => [|Flags.SeedAsync()|]; }")
            .ReportsAsync("SAFE102");

    [TestMethod]
    public Task A_class_that_only_looks_like_one_is_not_reported() =>
        Code.Library("class W { public Task StartAsync(CancellationToken c) => Flags.SeedAsync(); }").IsCleanAsync();

    private static Code Worker(string body, string members) =>
        Code.Library($"class Worker : BackgroundService {{ protected override async Task ExecuteAsync(CancellationToken stop) {{ {body} }} {members} }}");
}
