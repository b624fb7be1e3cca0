namespace SafeTest;

/// <summary>Where a mounted component runs.</summary>
public enum MountMode
{
    /// <summary>Interactive, on a circuit.</summary>
    Server,

    /// <summary>Interactive, in the browser.</summary>
    WebAssembly,

    /// <summary>Rendered to HTML on the server, and not interactive.</summary>
    Static,

    /// <summary>
    /// The mode that the component has in the app: static for a page with none, and WebAssembly for a component of the client project.
    /// </summary>
    Natural,
}
