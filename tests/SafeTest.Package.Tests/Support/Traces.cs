using System.Text;
using Mono.Cecil;

namespace SafeTest.Package.Tests.Support;

internal static class Traces
{
    private static readonly string[] Names = ["SafeTest", "safetest", "SAFETEST", "OverridableAttribute"];
    private static readonly byte[][] Spellings = [.. Names.SelectMany(name => new[] { Encoding.UTF8.GetBytes(name), Encoding.Unicode.GetBytes(name) })];

    /// <summary>The files whose name or bytes mention SafeTest, other than in some folder names.</summary>
    public static string[] In(string folder, params string[] except)
    {
        var files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories);
        Assert.IsNotEmpty(files);
        return [.. files.Where(file => Mentions(Encoding.UTF8.GetBytes(Path.GetRelativePath(folder, file))) || Mentions(Without(File.ReadAllBytes(file), except)))];
    }

    public static void AssertNoneIn(string folder) => Assert.AreEqual("", string.Join("\n", In(folder)));

    /// <summary>Each method's name and instructions.</summary>
    public static string[] Code(string assembly)
    {
        using var module = ModuleDefinition.ReadModule(assembly);
        return [.. module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody).Select(method => $"{method.FullName}\n{string.Join("\n", method.Body.Instructions)}")];
    }

    public static int Guards(string assembly) => Code(assembly).Sum(method => method.Split("Guard::RunningTests").Length - 1);

    private static byte[] Without(byte[] content, string[] folders) => folders.Where(folder => Mentions(Encoding.UTF8.GetBytes(folder))).Aggregate(
        content, (bytes, folder) => Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(bytes).Replace(folder, "", StringComparison.Ordinal)));

    private static bool Mentions(byte[] content) => Spellings.Any(spelling => content.AsSpan().IndexOf(spelling) >= 0);
}
