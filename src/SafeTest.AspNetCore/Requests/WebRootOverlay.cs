using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Primitives;

namespace SafeTest.AspNetCore.Requests;

/// <summary>Lets one request find other files in the app's web root, so that the app's own middleware serves them.</summary>
internal sealed class WebRootOverlay : IFileProvider
{
    private static readonly AsyncLocal<IFileProvider?> Flowing = new();

    /// <summary>The files that the calling request finds first.</summary>
    public static IFileProvider? Files
    {
        get => Flowing.Value;
        set => Flowing.Value = value;
    }

    /// <summary>
    /// Only for tests that have an extension, since an app may count on the type of its web root.
    /// This cannot wait for a start-up filter, since <c>MapFallbackToFile</c> keeps the web root that it sees.
    /// </summary>
    public static void AddTo(IServiceCollection services)
    {
        var environments = services.Where(service => service.ServiceType == typeof(IWebHostEnvironment) && !service.IsKeyedService);
        if (environments.LastOrDefault()?.ImplementationInstance is IWebHostEnvironment environment)
        {
            environment.WebRootFileProvider = new CompositeFileProvider(new WebRootOverlay(), environment.WebRootFileProvider);
        }
    }

    public IFileInfo GetFileInfo(string subpath) => Files?.GetFileInfo(subpath) ?? new NotFoundFileInfo(subpath);

    public IDirectoryContents GetDirectoryContents(string subpath) =>
        Files?.GetDirectoryContents(subpath) ?? NotFoundDirectoryContents.Singleton;

    public IChangeToken Watch(string filter) => NullChangeToken.Singleton;
}
