using System.ComponentModel;

namespace SafeTest.Hosting;

/// <summary>The build puts this on a test assembly to name its app. Not for use in source code.</summary>
/// <param name="assemblyName">The app's assembly.</param>
/// <param name="contentRoot">The folder of the app's project.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class AppUnderTestAttribute(string assemblyName, string contentRoot) : Attribute
{
    /// <summary>The app's assembly.</summary>
    public string AssemblyName { get; } = assemblyName;

    /// <summary>The folder of the app's project.</summary>
    public string ContentRoot { get; } = contentRoot;

    /// <summary>Whether the app is, or hosts, a WebAssembly app.</summary>
    public bool RunsInBrowser { get; set; }

    /// <summary>For a standalone WebAssembly app, its assembly in its own output folder, beside the lists of its files.</summary>
    public string? StandaloneAssembly { get; set; }
}
