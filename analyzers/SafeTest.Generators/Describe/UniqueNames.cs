using Microsoft.CodeAnalysis.CSharp;

namespace SafeTest.Generators.Describe;

/// <summary>Hands out valid identifiers that do not clash with the reserved names, or with each other.</summary>
internal sealed class UniqueNames(params IEnumerable<string> reserved)
{
    private readonly HashSet<string> members = [.. reserved.Select(name => name.TrimStart('@'))];
    private readonly HashSet<(string Name, int Arity)> types = [];

    public string Take(string wanted)
    {
        var name = Candidates(wanted).First(IsFreeForMember);
        members.UnionWith(WithAccessors(name));
        return Escape(name);
    }

    /// <summary>Types of different arity can share a name with each other, and with nothing else.</summary>
    public string TakeForType(string wanted, int arity)
    {
        var name = Candidates(wanted).First(candidate => !members.Contains(candidate) && !types.Contains((candidate, arity)));
        types.Add((name, arity));
        return Escape(name);
    }

    private static string Escape(string name)
    {
        var isKeyword = SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None
            || SyntaxFacts.GetContextualKeywordKind(name) != SyntaxKind.None;
        return isKeyword ? "@" + name : name;
    }

    private static string[] WithAccessors(string name) => [name, "get_" + name, "set_" + name];

    /// <summary>The name with an underscore for anything that C# does not allow, and then that name numbered.</summary>
    private static IEnumerable<string> Candidates(string wanted)
    {
        var stem = string.Concat(wanted.Select(letter => SyntaxFacts.IsIdentifierPartCharacter(letter) ? letter : '_'));
        if (stem.Length == 0 || !SyntaxFacts.IsIdentifierStartCharacter(stem[0]))
        {
            stem = "_" + stem;
        }

        return Enumerable.Range(2, int.MaxValue - 2).Select(number => $"{stem}_{number}").Prepend(stem);
    }

    private bool IsFreeForMember(string name) => !WithAccessors(name).Any(members.Contains) && !types.Any(type => type.Name == name);
}
