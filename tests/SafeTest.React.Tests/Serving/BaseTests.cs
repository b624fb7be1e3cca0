using System.Reflection;
using Microsoft.AspNetCore.Builder;
using SafeTest.AspNetCore.Requests;
using SafeTest.JavaScript;
using SafeTest.JavaScript.Serving;
using SafeTest.Package.Tests.Support;
using SafeTest.Runtime;

namespace SafeTest.React.Tests.Serving;

/// <summary>The fixture as Vite builds it for the base /shop/app/.</summary>
[TestClass]
public class BaseTests : SafePageTest
{
    private static readonly Lazy<Task<TestBuild>> Build = new(BuildAsync);

    [TestMethod]
    [DataRow(null, "shop/app/index.html")]
    [DataRow("/shop", "app/index.html")]
    [DataRow("/shop/app", "index.html")]
    public async Task The_base_may_be_a_folder_of_the_web_root_or_the_path_base(string pathBase, string document)
    {
        await UseBuildAsync(pathBase);
        await using var site = await Site.StartAsync(hasOwnBuild: true, app =>
        {
            app.UsePathBase(pathBase).UseStaticFiles().UseRouting();
            app.MapFallbackToFile(document);
        });

        var page = await RenderAsync(site.Url + "/shop/app/lazy");

        await Expect(page.GetByRole(AriaRole.Heading)).ToHaveTextAsync("Lazy page");
    }

    [TestMethod]
    public async Task A_page_outside_the_base_is_the_apps_own()
    {
        await UseBuildAsync(pathBase: null);

        await Expect(await RenderAsync("/")).ToHaveTextAsync(Site.OwnHeading);
    }

    [TestMethod]
    public async Task The_root_of_an_API_leads_to_the_base()
    {
        await UseBuildAsync(pathBase: null);
        await using var site = await Site.StartAsync(hasOwnBuild: false, _ => { });

        var page = await RenderAsync(site.Url + "/?from=mail");

        await Expect(page.GetByRole(AriaRole.Heading)).ToHaveTextAsync("Hello, Ada");
        Assert.AreEqual(site.Url + "/shop/app/?from=mail", Page.Url);
    }

    private static async Task UseBuildAsync(string pathBase) =>
        TestScope.Current.Feature<TestMiddleware>().Step = new BuildServer(await Build.Value, new() { PathBase = pathBase }).RunAsync;

    private static async Task<TestBuild> BuildAsync()
    {
        var folder = typeof(BaseTests).Assembly.GetCustomAttribute<FrontEndAttribute>().Folder;
        var build = new TestBuild(folder, Path.Combine(AppContext.BaseDirectory, "based"));
        const string Vite = "../node_modules/vite/bin/vite.js";
        string[] command = ["node", Vite, "build", "--base=/shop/app/", "--emptyOutDir", "--outDir", build.Dist];
        (await Child.RunAsync(folder, new Dictionary<string, string>(), command)).Succeeds();
        await File.WriteAllTextAsync(Path.Combine(build.Output, "front-end.json"), """{ "base": "/shop/app/", "proxy": [] }""");
        return build;
    }
}
