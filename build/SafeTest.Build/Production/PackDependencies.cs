using System.Text.RegularExpressions;

namespace SafeTest.Build.Production;

/// <summary>
/// Pack takes a package's dependencies from the assets file. <c>dotnet add package</c> marks SafeTest private there,
/// but a reference written by hand is not, and a package's targets take no part in restore.
/// </summary>
internal static class PackDependencies
{
    private static readonly Regex PublicReference =
        new("""("SafeTest": \{)([^{}]*"target": "Package"[^{}]*\})""", RegexOptions.IgnoreCase);
    private static readonly Regex Privacy = new("""\s*"suppressParent": "[^"]*",""");

    public static string WithoutSafeTest(string assets) => PublicReference.Replace(assets, MakePrivate);

    private static string MakePrivate(Match reference)
    {
        var start = reference.Groups[1].Value;
        var otherProperties = Privacy.Replace(reference.Groups[2].Value, "");
        return $"{start} \"suppressParent\": \"All\",{otherProperties}";
    }
}
