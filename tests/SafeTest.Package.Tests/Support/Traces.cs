using System.Text;
using Mono.Cecil;

namespace SafeTest.Package.Tests.Support;

internal static class Traces
{
    private static readonly string[] Names = ["SafeTest", "safetest", "SAFETEST", "OverridableAttribute"];
    private static readonly byte[][] Spellings = [.. Names.SelectMany(name => new[] { Encoding.UTF8.GetBytes(name), Encoding.Unicode.GetBytes(name) })];

    /// <summary>The files whose name or bytes mention SafeTest.</summary>
    public static string[] In(string folder)
    {
        var files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories);
        Assert.IsNotEmpty(files);
        return [.. files.Where(file => Mentions(Encoding.UTF8.GetBytes(Path.GetRelativePath(folder, file))) || Mentions(File.ReadAllBytes(file)))];
    }

    public static void AssertNoneIn(string folder) => Assert.AreEqual("", string.Join("\n", In(folder)));

    /// <summary>Each method's name and instructions.</summary>
    public static string[] Code(string assembly)
    {
        using var module = ModuleDefinition.ReadModule(assembly);
        return [.. module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody).Select(method => $"{method.FullName}\n{string.Join("\n", method.Body.Instructions)}")];
    }

    public static int Guards(string assembly) => Code(assembly).Sum(method => method.Split("Guard::RunningTests").Length - 1);

    private static bool Mentions(byte[] content) => Spellings.Any(spelling => content.AsSpan().IndexOf(spelling) >= 0);
}
