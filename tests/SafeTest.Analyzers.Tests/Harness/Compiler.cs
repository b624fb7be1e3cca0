using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using SafeTest.Generators;

namespace SafeTest.Analyzers.Tests.Harness;

/// <summary>The generators read only a project's references, so each kind of project is generated once and then given its source.</summary>
internal static class Compiler
{
    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using Microsoft.AspNetCore.Builder;
        global using Microsoft.Extensions.DependencyInjection;
        global using Microsoft.Extensions.Hosting;
        global using Microsoft.Extensions.Logging;
        global using SafeTest;
        """;

    private const string TestUsings = "global using Microsoft.Playwright; global using Microsoft.VisualStudio.TestTools.UnitTesting;";

    private static readonly ConcurrentDictionary<Code, Lazy<CSharpCompilation>> Empty = new();

    public static CSharpCompilation Compile(Code code)
    {
        var empty = Empty.GetOrAdd(code with { Source = "" }, kind => new(() => Generate(kind))).Value;
        return empty.ReplaceSyntaxTree(empty.SyntaxTrees[0], empty.SyntaxTrees[0].WithChangedText(SourceText.From(code.Markup.Text)));
    }

    private static CSharpCompilation Generate(Code kind)
    {
        var parsing = new CSharpParseOptions(preprocessorSymbols: kind.IsEnabled ? ["SAFETEST"] : []);
        var trees = new[] { "", kind.Name == "Tests" ? Usings + TestUsings : Usings }.Select((text, index) => CSharpSyntaxTree.ParseText(text, parsing, $"File{index}.cs"));
        CSharpGeneratorDriver.Create([new OverridesGenerator().AsSourceGenerator(), new TestEntryGenerator().AsSourceGenerator()], parseOptions: parsing)
            .RunGeneratorsAndUpdateCompilation(CSharpCompilation.Create(kind.Name, trees, kind.References, new(kind.Kind, allowUnsafe: true)), out var generated, out var problems);
        Assert.IsEmpty(problems);

        // Once the references are bound, the compilations that derive from this one share their symbols.
        Assert.IsNotNull(generated.GetTypeByMetadataName("SafeTest.OverridableAttribute"));
        return (CSharpCompilation)generated;
    }
}
