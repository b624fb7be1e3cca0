using System.Net;
using System.Text;
using Microsoft.AspNetCore.Hosting;

namespace Intranet.Testing;

/// <summary>The company's proxy. It checks credentials, ends TLS, and strips <c>/apps</c>, which YARP passes on in <c>X-Forwarded-Prefix</c>.</summary>
public sealed class Gateway
{
    private const string Prefix = "/apps";

    private WebApplication? server;

    public string User { get; } = "tests";

    public string Password { get; } = Loopback.NewSecret();

    /// <summary>The app's address without TLS, as someone might type it.</summary>
    public Uri HttpUrl { get; private set; } = null!;

    /// <returns>The app's public address.</returns>
    internal async Task<Uri> StartAsync(SafeTestApp app)
    {
        var builder = Loopback.CreateBuilder(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, 0);
            kestrel.Listen(IPAddress.Loopback, 0, listen => listen.UseHttps(app.Certificate!));
        });
        builder.Services.AddHttpForwarder();

        server = builder.Build();
        server.Use(CheckCredentials);
        server.Map(Prefix, apps => apps.UseRouting().UseEndpoints(routes => routes.MapForwarder("/{**path}", app.HttpUrl!.GetLeftPart(UriPartial.Authority))));
        await server.StartAsync();

        Uri At(string scheme) => new(server.Urls.Single(url => url.StartsWith(scheme, StringComparison.Ordinal)) + Prefix + app.Url.AbsolutePath);
        HttpUrl = At("http:");
        return At("https:");
    }

    internal Task StopAsync() => server?.StopAsync() ?? Task.CompletedTask;

    private Task CheckCredentials(HttpContext context, RequestDelegate next)
    {
        if (context.Request.Headers.Remove("Authorization", out var given) && given == $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes($"{User}:{Password}"))}")
        {
            return next(context);
        }

        context.Response.StatusCode = StatusCodes.Status401Unauthorized;
        context.Response.Headers.WWWAuthenticate = "Basic realm=\"Intranet\"";
        return context.Response.WriteAsync("The gateway does not know you.");
    }
}
