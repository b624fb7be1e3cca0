using SafeTest.Apps;
using SafeTest.Blazor.Staging;
using SafeTest.Core.Tests;

namespace SafeTest.Mounts;

/// <summary>Where one render goes: for which test, in which app, at which address and in whose browser.</summary>
internal sealed record RenderTarget(TestState Test, IAppUnderTest App, Uri Url, IViewer Viewer)
{
    /// <summary>The path for a mount, which unlike the whole app cannot be anywhere else.</summary>
    /// <param name="content">What is mounted, as a noun.</param>
    public string MountPath(string content)
    {
        const UriComponents Origin = UriComponents.SchemeAndServer;
        if (Uri.Compare(Url, App.Running.Url, Origin, UriFormat.Unescaped, StringComparison.OrdinalIgnoreCase) != 0)
        {
            throw new SafeTestException(
                $"{Url} is not in the app, so no {content} can be mounted there. Set RenderOptions.Url to a path, such as \"/orders\".");
        }

        return Mount.PathOf(Url.AbsoluteUri);
    }
}
