using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using SafeTest.AspNetCore;
using SafeTest.AspNetCore.Requests;
using SafeTest.Hosting;

namespace SafeTest.React.Tests.Serving;

/// <summary>One of the ways in which an app may be set up, with the hooks that SafeTest gives the tests' app.</summary>
internal sealed class Site(WebApplication app) : IAsyncDisposable
{
    public const string OwnHeading = "The app's own build";

    /// <summary>The folder of the fixture app, whose web root has a build of its own.</summary>
    public static string ApiFolder { get; } = typeof(Site).Assembly.GetCustomAttribute<AppUnderTestAttribute>().ContentRoot;

    public static string OwnBuild { get; } = Path.Combine(ApiFolder, "wwwroot");

    public string Url { get; } = app.Urls.Single();

    public static async Task<Site> StartAsync(bool hasOwnBuild, Action<WebApplication> configure, Action<IServiceCollection> add = null)
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions
        {
            // Under the name of the process's entry assembly, which is the fixture app, it would get that app's static assets.
            ApplicationName = typeof(Site).Assembly.GetName().Name,
            ContentRootPath = hasOwnBuild ? ApiFolder : Path.Combine(ApiFolder, "obj"),
            EnvironmentName = "Development",
        });
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        add?.Invoke(builder.Services);
        AppHooks.AddTo(builder.Services);
        WebRootOverlay.AddTo(builder.Services);

        var app = builder.Build();
        configure(app);
        await app.StartAsync();
        return new Site(app);
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();
}
