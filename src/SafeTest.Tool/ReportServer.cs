using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.FileProviders;
using SafeTest.Report.Format;
using SafeTest.Report.Page;
using SafeTest.Report.Storage;

namespace SafeTest.Tool;

/// <summary>Serves the runs of an artifacts folder, and nothing else in it. It writes no file.</summary>
internal static class ReportServer
{
    // A browser remembers the app's address for each origin, so the port should seldom change.
    private const int UsualPort = 9380;

    public static async Task<WebApplication> StartAsync(ReportFolder folder, int? port)
    {
        var server = Build(folder, port ?? UsualPort);
        try
        {
            await server.StartAsync();
            return server;
        }
        catch (Exception exception) when (exception is IOException or SocketException)
        {
            await server.DisposeAsync();
            if (port is null)
            {
                return await StartAsync(folder, 0);
            }

            var reason = exception.GetBaseException().Message.TrimEnd('.');
            throw new UsageException($"Cannot listen on port {port}: {reason}. Give another --port, or 0 for any.");
        }
    }

    private static WebApplication Build(ReportFolder folder, int port)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port));
        var server = builder.Build();
        server.Use((context, next) => AnswerAsync(folder, context, next));
        server.UseStaticFiles(new StaticFileOptions
        {
            RequestPath = "/" + ReportPaths.Runs,
            FileProvider = new PhysicalFileProvider(folder.Runs),
            ServeUnknownFileTypes = true,
            OnPrepareResponse = file => DeclareEncoding(file.Context.Response),
        });
        return server;
    }

    private static Task AnswerAsync(ReportFolder folder, HttpContext context, RequestDelegate next)
    {
        // Traces hold cookies, and any site can point a name of its own at loopback.
        if (context.Request.Host.Host is not ("127.0.0.1" or "localhost"))
        {
            context.Response.StatusCode = StatusCodes.Status421MisdirectedRequest;
            return context.Response.WriteAsync("Open this report at 127.0.0.1 or localhost.");
        }

        context.Response.Headers.CacheControl = "no-cache";
        context.Response.Headers.XContentTypeOptions = "nosniff";
        if (context.Request.Path.Value is not ("/" or "/index.html"))
        {
            return next(context);
        }

        // The page is rendered anew, since the stored page does not list runs that were copied in from other folders.
        context.Response.ContentType = "text/html; charset=utf-8";
        return context.Response.WriteAsync(ReportPage.Render(folder.ReadRuns()));
    }

    private static void DeclareEncoding(HttpResponse response)
    {
        if (response.ContentType == "text/plain")
        {
            response.ContentType += "; charset=utf-8";
        }
    }
}
