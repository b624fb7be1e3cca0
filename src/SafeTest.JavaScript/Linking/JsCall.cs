using System.Diagnostics;
using System.Reflection;
using System.Text.Json.Nodes;
using SafeTest.Core.Points;
using SafeTest.Protocol;
using SafeTest.Protocol.Messages;

namespace SafeTest.JavaScript.Linking;

/// <summary>Fits a call from JavaScript, which may have any number of arguments, to the signature of its point.</summary>
[StackTraceHidden]
internal sealed class JsCall(Peer link, ArmedPoint point)
{
    private readonly ParameterInfo[] parameters = point.Signature.Declaration!.GetParameters();
    private readonly ParameterInfo result = point.Signature.Declaration.ReturnParameter;

    /// <returns>Null to have the page run the real function.</returns>
    public CallResult? Run(FromApp.Call request)
    {
        var fitted = request with { Arguments = parameters.Select((_, index) => Argument(request.Arguments, index)).ToJson() };
        var answer = new IncomingCall(link, point, fitted) { KeepsResults = true, ArrangeArguments = ForOriginal }.Run();
        var mayBeMissing = NullIsUndefined(result) && answer is { OriginalResultId: null };
        return mayBeMissing ? answer! with { Result = JsCodec.Optional(answer.Result) } : answer;
    }

    private static bool IsRest(ParameterInfo parameter) => parameter.IsDefined(typeof(ParamArrayAttribute));

    private static bool NullIsUndefined(ParameterInfo parameter) => parameter.IsDefined(typeof(JsUndefinedAttribute));

    private JsonNode? Argument(JsonArray given, int index)
    {
        if (IsRest(parameters[index]))
        {
            return new JsonObject { ["$"] = "array", ["items"] = given.Skip(index).Select(item => item?.DeepClone()).ToJson() };
        }

        return index < given.Count ? given[index]?.DeepClone() : new JsonObject { ["$"] = "undefined" };
    }

    private JsonArray ForOriginal(JsonArray arguments) => arguments.Zip(parameters, Replacement).ToJson();

    /// <summary>Null keeps the page's own argument. A list holds another, and a second item in it asks for that to be spread.</summary>
    private static JsonArray? Replacement(JsonNode? argument, ParameterInfo parameter)
    {
        var value = argument?[0]?.DeepClone();
        return parameter switch
        {
            _ when argument is null => null,
            _ when IsRest(parameter) => new JsonArray(value, "spread"),
            _ when NullIsUndefined(parameter) => new JsonArray(JsCodec.Optional(value)),
            _ => new JsonArray(value),
        };
    }
}
