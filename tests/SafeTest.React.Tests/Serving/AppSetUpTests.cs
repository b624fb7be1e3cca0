using System.Net;
using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;

namespace SafeTest.React.Tests.Serving;

[TestClass]
public class AppSetUpTests : SafePageTest
{
    private ILocator Heading => Page.GetByRole(AriaRole.Heading);

    [TestMethod]
    [DataRow(true, "/", "Hello, Ada")]
    [DataRow(true, "/lazy", "Lazy page")]
    [DataRow(false, "/lazy", "Lazy page")]
    public async Task An_app_with_MapStaticAssets_serves_the_test_build(bool hasOwnBuild, string path, string heading)
    {
        await using var site = await Site.StartAsync(hasOwnBuild, app =>
        {
            app.UseDefaultFiles();
            app.MapStaticAssets("Api.staticwebassets.endpoints.json");
            app.MapFallbackToFile("/index.html");
        });

        await RenderAsync(site.Url + path);

        await Expect(Heading).ToHaveTextAsync(heading);
    }

    [TestMethod]
    public async Task A_file_that_MapStaticAssets_knows_is_the_test_builds_too()
    {
        await using var site = await Site.StartAsync(hasOwnBuild: true, app => app.MapStaticAssets("Api.staticwebassets.endpoints.json"));

        var response = await NavigateAsync(site.Url + "/index.html", ("Accept-Encoding", "gzip"));

        Assert.Contains("React fixture", await response.TextAsync());
    }

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public async Task An_app_without_a_fallback_route_has_the_root_alone(bool hasOwnBuild)
    {
        await using var site = await Site.StartAsync(hasOwnBuild, app => app.UseFileServer());

        await RenderAsync(site.Url);

        await Expect(Heading).ToHaveTextAsync("Hello, Ada");
        Assert.AreEqual(404, (await NavigateAsync(site.Url + "/lazy")).Status);
    }

    [TestMethod]
    public async Task An_app_that_keeps_its_build_outside_the_web_root_serves_the_test_build()
    {
        using var files = new PhysicalFileProvider(Site.OwnBuild);
        await using var site = await Site.StartAsync(hasOwnBuild: false, app =>
        {
            app.UseStaticFiles(new StaticFileOptions { FileProvider = files });
            app.MapFallbackToFile("index.html", new StaticFileOptions { FileProvider = files });
        });

        await RenderAsync(site.Url + "/lazy");

        await Expect(Heading).ToHaveTextAsync("Lazy page");
    }

    [TestMethod]
    public async Task An_endpoint_that_sends_a_file_of_the_web_root_sends_the_test_builds() =>
        Assert.Contains("React fixture", await (await NavigateAsync(AppUrl + "copy")).TextAsync());

    [TestMethod]
    public async Task An_app_that_edits_its_page_edits_the_test_builds()
    {
        await using var site = await Site.StartAsync(hasOwnBuild: true, app => app.MapFallback(() =>
        {
            var html = File.ReadAllText(app.Environment.WebRootFileProvider.GetFileInfo("index.html").PhysicalPath);
            return Results.Content(html.Replace("<title>", "<title>Staging: "), "text/html");
        }));

        await RenderAsync(site.Url);

        await Expect(Heading).ToHaveTextAsync("Hello, Ada");
        await Expect(Page).ToHaveTitleAsync("Staging: React fixture");
    }

    [TestMethod]
    public async Task Another_folders_index_and_the_apps_own_pages_stay()
    {
        using var files = new PhysicalFileProvider(Site.OwnBuild);
        await using var site = await Site.StartAsync(hasOwnBuild: false, app =>
        {
            app.Map("/help", help => help.UseFileServer(new FileServerOptions { FileProvider = files }));
            app.MapGet("/status", () => new { IsUp = true });
            app.MapFallbackToFile("people/{id}", "index.html");
        });

        Assert.Contains(Site.OwnHeading, await (await NavigateAsync(site.Url + "/help/")).TextAsync());
        Assert.AreEqual("""{"isUp":true}""", await (await NavigateAsync(site.Url + "/status")).TextAsync());
    }

    [TestMethod]
    public async Task The_apps_authorization_guards_the_page_and_leaves_its_public_files_open()
    {
        await using var site = await Site.StartAsync(
            hasOwnBuild: false,
            app =>
            {
                app.UseStaticFiles().UseAuthentication().UseAuthorization();
                app.MapGet("/Account/Login", () => "Sign in").AllowAnonymous();
                app.MapGet("/enter", (HttpContext context) => context.SignInAsync(new(new ClaimsIdentity("test")))).AllowAnonymous();
                app.MapFallbackToFile("people/{id}", "index.html").AllowAnonymous();
                app.MapFallbackToFile("index.html");
            },
            services => RequireUser(services).AddCookie());

        await Expect(await RenderAsync(site.Url + "/lazy")).ToHaveTextAsync("Sign in");
        await RenderAsync(site.Url + "/people/7");
        await Expect(Heading).ToHaveTextAsync("Person 7");

        await Page.APIRequest.GetAsync(site.Url + "/enter");
        await RenderAsync(site.Url + "/lazy");
        await Expect(Heading).ToHaveTextAsync("Lazy page");
    }

    [TestMethod]
    public async Task The_apps_middleware_sets_its_headers_and_no_cache_keeps_or_gives_the_page()
    {
        await using var site = await Site.StartAsync(
            hasOwnBuild: true,
            app =>
            {
                app.UseResponseCaching();
                app.MapFallbackToFile("index.html", new StaticFileOptions { OnPrepareResponse = file => AllowCaching(file.Context) });
            },
            services => services.AddResponseCaching());
        using var stranger = new HttpClient();
        using var own = await stranger.GetAsync(site.Url);

        var response = await NavigateAsync(site.Url, ("If-None-Match", own.Headers.ETag.Tag));

        Assert.Contains("React fixture", await response.TextAsync());
        Assert.AreEqual("DENY", response.Headers["x-frame-options"]);
        Assert.AreEqual("no-cache, no-store", response.Headers["cache-control"]);
        Assert.Contains(Site.OwnHeading, await stranger.GetStringAsync(site.Url));

        static void AllowCaching(HttpContext context)
        {
            context.Response.Headers.CacheControl = "public, max-age=3600";
            context.Response.Headers.XFrameOptions = "DENY";
        }
    }

    [TestMethod]
    public async Task An_API_that_serves_no_front_end_gets_it_beside_its_guarded_routes()
    {
        await using var site = await Site.StartAsync(
            hasOwnBuild: false,
            app => app.MapGet("/secret", () => "Hush"),
            services => RequireUser(services).AddBearerToken());

        await RenderAsync(site.Url + "/lazy");

        await Expect(Heading).ToHaveTextAsync("Lazy page");
        Assert.AreEqual((int)HttpStatusCode.Unauthorized, (await NavigateAsync(site.Url + "/secret")).Status);
    }

    private static AuthenticationBuilder RequireUser(IServiceCollection services)
    {
        services.AddDataProtection().UseEphemeralDataProtectionProvider();
        services.AddAuthorizationBuilder().AddFallbackPolicy("user", policy => policy.RequireAuthenticatedUser());
        return services.AddAuthentication();
    }

    private Task<IAPIResponse> NavigateAsync(string url, params (string Name, string Value)[] headers)
    {
        var others = headers.Select(header => KeyValuePair.Create(header.Name, header.Value));
        return Page.APIRequest.GetAsync(url, new() { Headers = [new("Accept", "text/html"), .. others] });
    }
}
