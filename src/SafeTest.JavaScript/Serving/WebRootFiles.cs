using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.StaticAssets;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Primitives;

namespace SafeTest.JavaScript.Serving;

/// <summary>The test build as one request finds it in the app's web root.</summary>
internal sealed class WebRootFiles(TestBuild build, BuildPaths paths, HttpContext context) : IFileProvider
{
    // Work that the request has started may outlive it, and its context is then another request's.
    private volatile bool hasEnded;

    /// <summary>Whether the app has read one of these files, and so is answering with it.</summary>
    public bool WasRead { get; private set; }

    public void End() => hasEnded = true;

    public IFileInfo GetFileInfo(string subpath)
    {
        // An endpoint of MapStaticAssets has its own file's length built in, so its answer is replaced instead.
        if (hasEnded || context.GetEndpoint()?.Metadata.GetMetadata<StaticAssetDescriptor>() is not null)
        {
            return new NotFoundFileInfo(subpath);
        }

        return new WatchedFile(build.Files.GetFileInfo(paths.FromWebRoot(subpath)), this);
    }

    public IDirectoryContents GetDirectoryContents(string subpath) =>
        hasEnded ? NotFoundDirectoryContents.Singleton : build.Files.GetDirectoryContents(paths.FromWebRoot(subpath));

    public IChangeToken Watch(string filter) => NullChangeToken.Singleton;

    private sealed class WatchedFile(IFileInfo file, WebRootFiles owner) : IFileInfo
    {
        public bool Exists => file.Exists;

        public bool IsDirectory => file.IsDirectory;

        public DateTimeOffset LastModified => file.LastModified;

        public long Length => file.Length;

        public string Name => file.Name;

        public string? PhysicalPath => Read().PhysicalPath;

        public Stream CreateReadStream() => Read().CreateReadStream();

        private IFileInfo Read()
        {
            owner.WasRead = true;
            return file;
        }
    }
}
