using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.Extensions.DependencyInjection;
using SafeTest.AspNetCore.Mounting;
using SafeTest.Runtime;

namespace SafeTest.Mounts.Mvc;

/// <summary>
/// Sends a test's request for its mounted view through the app's middleware to <see cref="ViewEndpoint"/>.
/// This is not in an assembly that apps reference, since their builds would list one that uses MVC as an application part.
/// </summary>
internal sealed class ViewRequests(ViewEndpoint endpoint) : IStartupFilter
{
    /// <summary>Adds nothing to an app that has no Razor views.</summary>
    public static void AddTo(IServiceCollection services)
    {
        if (services.Any(service => service.ServiceType == typeof(IRazorViewEngine)))
        {
            services.AddSingleton<ViewEndpoint>();
            services.AddSingleton<IStartupFilter, ViewRequests>();

            // For apps that take their controllers from the container.
            services.AddTransient<StageController>();
        }
    }

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        app.Use((context, rest) =>
        {
            if (TestScope.Current?.Feature<ViewPlan>().Mount is { } mount && IsFor(mount, context.Request))
            {
                Route(context, mount);
            }

            return rest(context);
        });
        next(app);
    };

    // A request from the mounted page gets the real app, since a mounted form often redirects to the mount's address.
    // Before the mount is shown there is no such page, so a referrer then comes from a sign-in provider.
    private static bool IsFor(MountedView mount, HttpRequest request) =>
        HttpMethods.IsGet(request.Method)
        && PublicPath.IsOf(request, mount.Path)
        && request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal)
        && (!mount.WasRendered || (request.Headers.Referer.Count == 0 && request.Headers["Sec-Fetch-Site"] != "same-origin"));

    private void Route(HttpContext context, MountedView mount)
    {
        var response = context.Response;
        context.SetEndpoint(endpoint.For(mount));
        Uncached.Mark(context);
        response.OnStarting(() =>
        {
            mount.Answer = (response.StatusCode, response.Headers.Location);
            return Task.CompletedTask;
        });
    }
}
