using System.ComponentModel;
using Microsoft.AspNetCore.Builder;
using SafeTest.Apps;
using SafeTest.AspNetCore.Requests;
using SafeTest.Core.Tests;
using SafeTest.Hosting;
using SafeTest.JavaScript.Linking;
using SafeTest.JavaScript.Serving;
using SafeTest.Points;

namespace SafeTest.JavaScript;

/// <summary>The build puts this on a test assembly to name its front end. Not for use in source code.</summary>
/// <param name="folder">The folder that has the front end's <c>package.json</c>.</param>
/// <param name="output">The folder of the test build.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class FrontEndAttribute(string folder, string output) : ExtensionAttribute
{
    private readonly TestBuild build = new(folder, output);

    /// <summary>The folder that has the front end's <c>package.json</c>.</summary>
    public string Folder => build.Folder;

    /// <summary>The folder of the test build.</summary>
    public string Output => build.Output;

    internal override BareApp App => new("the front end", ServeAlone);

    internal override void BeginTest(TestState test, SafeTestAppOptions options)
    {
        test.Scope.Feature<TestFrontEnd>().Build = build;
        JsPage.Of(test).Sources = SourceMaps.Of(build.Dist, build.Folder);
        test.Scope.Feature<TestMiddleware>().Step = new BuildServer(build, options).RunAsync;
    }

    internal override void Check(IAppUnderTest app, IEnumerable<PointInfo> overridden)
    {
        if (app.IsInProcess)
        {
            build.ThrowIfMissing();
        }

        foreach (var point in overridden.Where(IsInFrontEnd))
        {
            TestFrontEnd.RequireServed(app, point.Name);
        }
    }

    internal override string? ExplainUnused(PointInfo point, TestState test) =>
        IsInFrontEnd(point) ? TestFrontEnd.ExplainUnused(test.Scope) : null;

    private static bool IsInFrontEnd(PointInfo point) => point.InPage is not null;

    /// <summary>With no app there is no other build, so a request that names no test gets this one too.</summary>
    private void ServeAlone(IApplicationBuilder app, SafeTestAppOptions options)
    {
        var server = new BuildServer(build, options);
        app.Use((context, next) => context.Features.Get<TestMiddleware>()?.Step is null ? server.RunAsync(context, next) : next(context));
        app.Run(MissingApp.AnswerAsync);
    }
}
