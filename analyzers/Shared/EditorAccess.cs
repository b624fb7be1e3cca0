namespace SafeTest;

/// <summary>The attributes by which an app shows its internal types to its tests in an editor.</summary>
internal static class EditorAccess
{
    public const string Attribute = "InternalsVisibleToAttribute";

    /// <summary>
    /// The key of the assembly metadata that names a test project. It tells that the project's <see cref="Attribute"/> is generated
    /// for the editor, and so is missing from the build.
    /// </summary>
    public const string Key = "SafeTest.EditorAccess";
}
