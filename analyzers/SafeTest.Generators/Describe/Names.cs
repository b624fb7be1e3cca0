using Microsoft.CodeAnalysis.CSharp;

namespace SafeTest.Generators.Describe;

/// <summary>Hands out identifiers that can be declared beside all that it has handed out before.</summary>
internal sealed class Names(params IEnumerable<string> reserved)
{
    private readonly HashSet<string> members = [.. reserved.Select(name => name.TrimStart('@'))];
    private readonly HashSet<(string Name, int Arity)> types = [];

    public string Take(string wanted)
    {
        var name = Candidates(wanted).First(name => !WithAccessors(name).Any(members.Contains) && !types.Any(type => type.Name == name));
        members.UnionWith(WithAccessors(name));
        return Escape(name);
    }

    /// <summary>Types of different arity can share a name with each other, and with nothing else.</summary>
    public string TakeForType(string wanted, int arity) => Escape(Candidates(wanted).First(name => !members.Contains(name) && types.Add((name, arity))));

    private static string Escape(string name) =>
        SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None && SyntaxFacts.GetContextualKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    private static string[] WithAccessors(string name) => [name, "get_" + name, "set_" + name];

    /// <summary>The name with an underscore for anything that C# does not allow, and then that name numbered.</summary>
    private static IEnumerable<string> Candidates(string wanted)
    {
        var stem = string.Concat(wanted.Select(letter => SyntaxFacts.IsIdentifierPartCharacter(letter) ? letter : '_'));
        stem = stem.Length > 0 && SyntaxFacts.IsIdentifierStartCharacter(stem[0]) ? stem : "_" + stem;
        return Enumerable.Range(2, int.MaxValue - 2).Select(number => $"{stem}_{number}").Prepend(stem);
    }
}
