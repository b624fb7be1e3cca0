using Microsoft.CodeAnalysis;

namespace SafeTest.Analyzers.Tests;

[TestClass]
public sealed class BoundaryTests
{
    private const string Files = """
        public static class Files
        {
            [Overridable] public static int Save(System.IO.Stream content, Action done, string name) => 0;
            [Overridable] public static Task<System.IO.Stream> OpenAsync() => null;
            [Overridable] public static System.Net.Http.HttpResponseMessage Get() => null;
            [Overridable] public static Microsoft.AspNetCore.Components.RenderFragment Banner => null;
        }
        """;

    private static readonly MetadataReference Host = Code.Library("public class WebAssemblyHostBuilder;").Named("Microsoft.AspNetCore.Components.WebAssembly");
    private static readonly IReadOnlyList<MetadataReference> WithBrowserApp = With(Files + "class Main : WebAssemblyHostBuilder { Type entry = typeof(SafeTest.Hosting.BrowserEntry); }");
    private static readonly IReadOnlyList<MetadataReference> WithLibrary = With(Files);

    [TestMethod]
    [DataRow("Overrides.Files.Save.With((original, content, done, name) => (int)[|content|].Length);", "Parameter 'content' is a stream")]
    [DataRow("Overrides.Files.Save.With((original, content, done, name) => { [|done|](); return 0; });", "Parameter 'done' is a delegate")]
    [DataRow("Overrides.Files.OpenAsync.Returns([|new System.IO.MemoryStream()|]);", "This result is a stream")]
    [DataRow("Overrides.Files.Get.Returns([|new System.Net.Http.HttpResponseMessage()|]);", "This result is a live object")]
    [DataRow("Microsoft.AspNetCore.Components.RenderFragment banner = _ => { }; Overrides.Files.Banner.Returns([|banner|]);", "This result is a Razor fragment")]
    public Task A_value_that_cannot_cross_is_reported(string statement, string message) => Test(statement, WithBrowserApp).ReportsAsync("SAFE108", message);

    [TestMethod]
    [DataRow("Overrides.Files.Save.With((original, content, done, name) => original(content, done, name.Trim()) + name.Length);")]
    [DataRow("Overrides.Files.Save.Returns(1); Overrides.Files.OpenAsync.Returns(null); Overrides.Files.OpenAsync.Spy();")]
    [DataRow("Overrides.Files.OpenAsync.Returns(new System.IO.MemoryStream()); _ = new RenderOptions { Mode = MountMode.Server };")]
    public Task What_does_not_have_to_cross_is_not_reported(string statement) => Test(statement, WithBrowserApp).IsCleanAsync();

    [TestMethod]
    public Task A_member_that_no_browser_loads_is_not_reported() => Test("Overrides.Files.OpenAsync.Returns(new System.IO.MemoryStream());", WithLibrary).IsCleanAsync();

    private static Code Test(string statement, IReadOnlyList<MetadataReference> references) => Code.TestClass($"void M() {{ {statement} }}") with { References = references };

    private static IReadOnlyList<MetadataReference> With(string source) => [.. References.Tests, Host, (Code.Library(source) with { References = [.. References.App, Host] }).Named("Client")];
}
