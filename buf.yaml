version: v2
modules:
  - path: protos
lint:
  use:
    - STANDARD
    - COMMENTS
  except:
    # Methods return the resource itself, such as Job, as Google's AIPs have it. Solve and Improve share their messages.
    - RPC_REQUEST_RESPONSE_UNIQUE
    - RPC_RESPONSE_STANDARD_NAME
  ignore_only:
    RPC_REQUEST_STANDARD_NAME:
      - protos/crewroster/v1/roster_service.proto
breaking:
  use:
    - FILE
