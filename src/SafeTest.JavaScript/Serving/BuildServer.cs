using Microsoft.AspNetCore.Http;

namespace SafeTest.JavaScript.Serving;

/// <summary>Stands in front of the app: passes on what Vite's proxy would, and picks out the requests for the front end.</summary>
internal sealed class BuildServer(TestBuild build, SafeTestAppOptions options)
{
    public Task RunAsync(HttpContext context, RequestDelegate app)
    {
        var request = context.Request;
        if (build.Proxy.FirstOrDefault(rule => rule.Takes(request)) is { } proxied)
        {
            request.Path = proxied.Rewrite(request.Path);
            context.Features.Set(proxied);
            return app(context);
        }

        var reads = HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method);
        if (!reads || request.Headers.Upgrade.Count > 0)
        {
            return app(context);
        }

        var paths = new BuildPaths(build, options.PathBase);
        var pipeline = AppPipeline.Of(app, context.RequestServices, build);
        var path = paths.Within(request);
        if (path is null && request.Path == "/" && !pipeline.ServesFrontEnd)
        {
            context.Response.Redirect(new PathString(paths.Root).Add(request.QueryString));
            return Task.CompletedTask;
        }

        if (path is null)
        {
            return app(context);
        }

        if (request.Path == "/" && pipeline.HasSpaProxy)
        {
            request.Path = "/" + TestBuild.Document;
        }

        var fileRequest = new BuildRequest(context, build, paths, path);
        return pipeline.ServesFrontEnd ? fileRequest.ServeThroughAsync(app) : fileRequest.ServeBesideAsync(app);
    }
}
