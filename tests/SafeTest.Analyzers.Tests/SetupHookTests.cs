namespace SafeTest.Analyzers.Tests;

[TestClass]
public sealed class SetupHookTests
{
    [TestMethod]
    [DataRow("[|Overrides.Flags.Load.Returns(2)|];", "a SafeTestSetup")]
    [DataRow("options.BeforeAll(async () => [|Overrides.Flags.Load.Returns(2)|]);", "the BeforeAll hook")]
    [DataRow("options.AfterAll(run => Task.Run(() => [|Overrides.Flags.Load.Reset()|]));", "the AfterAll hook")]
    [DataRow("options.App.AfterStart(async app => [|Overrides.Flags.Load.Returns(2)|]);", "the AfterStart hook")]
    [DataRow("options.BeforeAll(SeedAsync); async Task SeedAsync() => [|Overrides.Flags.Load.Returns(2)|];", "the BeforeAll hook")]
    [DataRow("options.BeforeAll(this.SeedAsync); } async Task SeedAsync() { [|Overrides.Flags.Load.Returns(2)|];", "the BeforeAll hook")]
    public Task An_override_in_a_hook_of_the_whole_run_is_reported(string body, string message) =>
        Setup(body).ReportsAsync("SAFE103", message);

    [TestMethod]
    public Task A_hook_that_a_library_adds_is_reported() =>
        Code.Tests("static class Company { static void Use(SafeTestOptions options) => options.BeforeAll(async () => [|Overrides.Flags.Load.Returns(2)|]); }").ReportsAsync("SAFE103", "the BeforeAll hook");

    [TestMethod]
    [DataRow("options.BeforeNavigate(async navigation => Overrides.Flags.Load.Returns(2)); options.AfterTest(async result => Overrides.Flags.Load.Reset());")]
    [DataRow("options.SignIn(\"admin\", async page => Overrides.Flags.Load.Returns(2));")]
    [DataRow("options.BeforeAll(async () => options.BeforeNavigate(async navigation => Overrides.Flags.Load.Returns(2)));")]
    [DataRow("options.BeforeNavigate(ArrangeAsync); } async Task ArrangeAsync(SafeTestNavigation navigation) { Overrides.Flags.Load.Returns(2);")]
    public Task An_override_in_a_hook_of_one_test_is_not_reported(string body) =>
        Setup(body).IsCleanAsync();

    [TestMethod]
    [DataRow("options.SignIn(\"admin\", page => { [|Microsoft.Playwright.Assertions.Expect(page).ToHaveTitleAsync(\"Home\")|]; return Task.CompletedTask; });")]
    [DataRow("options.BeforeAll(run => { [|run.GetAppAsync()|]; return Task.CompletedTask; });")]
    public Task A_call_that_a_hook_does_not_await_is_reported(string body) =>
        Setup(body).ReportsAsync("SAFE106");

    private static Code Setup(string body) => Code.Tests($"class Setup : SafeTestSetup {{ public override void Configure(SafeTestOptions options) {{ {body} }} }}");
}
