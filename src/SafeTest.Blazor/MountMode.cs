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
}
