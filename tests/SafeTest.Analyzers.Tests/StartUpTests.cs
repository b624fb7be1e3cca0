namespace SafeTest.Analyzers.Tests;

[TestClass]
public sealed class StartUpTests
{
    [TestMethod]
    [DataRow("var limit = [|Flags.Load()|]; app.MapGet(\"/\", () => limit);")]
    [DataRow("if ([|Flags.IsOpen|]) { app.UseRouting(); }")]
    [DataRow("var limit = await [|Flags.LoadAsync()|];")]
    [DataRow("var limit = Count(2); int Count(int n) => n == 0 ? [|Flags.Load()|] : Count(n - 1);")]
    public Task A_value_that_start_up_keeps_is_reported(string statements) =>
        Web(statements).ReportsAsync("SAFE101", "start-up code");

    [TestMethod]
    [DataRow("app.MapGet(\"/\", () => Flags.Load()); app.MapGet(\"/a\", Flags.Load);")]
    [DataRow("app.Use((context, next) => Flags.IsOpen ? next(context) : Task.CompletedTask);")]
    [DataRow("app.MapGet(\"/\", Handle); int Handle() => Flags.Load();")]
    [DataRow("var first = Read(); app.MapGet(\"/\", () => Read()); int Read() => Flags.Load();")]
    [DataRow("await Flags.SeedAsync(); await Flags.LoadAsync().ConfigureAwait(false);")]
    [DataRow("app.Logger.LogInformation(\"{Limit}\", Flags.Load()); Console.WriteLine($\"{Flags.IsOpen}\");")]
    public Task Request_code_and_results_that_are_not_kept_are_not_reported(string source) =>
        Web(source).IsCleanAsync();

    [TestMethod]
    public Task An_explicit_Main_is_start_up_and_its_neighbours_are_not() =>
        Code.Program("class P { static void Main() => WebApplication.Create().Run($\"{[|Flags.Load()|]}\"); static int Handle() => Flags.Load(); }").ReportsAsync("SAFE101");

    [TestMethod]
    [DataRow("static class A { public static void AddShop(this IServiceCollection s) => s.AddSingleton(new Tuple<int>([|Flags.Load()|])); }")]
    [DataRow("class Startup { public void Configure(IApplicationBuilder app) { if ([|Flags.IsOpen|]) { app.UseRouting(); } } }")]
    public Task Methods_that_set_up_the_app_are_start_up(string source) =>
        Code.Library(source).ReportsAsync("SAFE101", "start-up code");

    [TestMethod]
    public Task A_program_that_starts_no_server_is_not_reported() =>
        Code.Program("return Flags.Load();").IsCleanAsync();

    [TestMethod]
    public Task A_container_that_a_test_builds_is_not_reported() =>
        Code.Tests("static class A { public static void AddShop(this IServiceCollection s) => s.AddSingleton(new Tuple<int>(Flags.Load())); }").IsCleanAsync();

    private static Code Web(string statements) => Code.Program($"var app = WebApplication.Create(); {statements}");
}
